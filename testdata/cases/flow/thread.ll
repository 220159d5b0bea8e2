; ModuleID = 'testdata/cases/flow/thread.c'
source_filename = "testdata/cases/flow/thread.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%union.sem_t = type { i64, [24 x i8] }

@go = dso_local global %union.sem_t zeroinitializer, align 8, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !8
@shared = dso_local global ptr null, align 8, !dbg !10
@done = dso_local global %union.sem_t zeroinitializer, align 8, !dbg !13
@a = dso_local global i32 0, align 4, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @worker(ptr noundef %0) #0 !dbg !34 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !39, !DIExpression(), !40)
  %3 = call i32 @sem_wait(ptr noundef @go), !dbg !41
  store ptr @b, ptr @shared, align 8, !dbg !42
  %4 = call i32 @sem_post(ptr noundef @done) #3, !dbg !43
  ret ptr null, !dbg !44
}

declare i32 @sem_wait(ptr noundef) #1

; Function Attrs: nounwind
declare i32 @sem_post(ptr noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !45 {
  %1 = alloca i64, align 8
    #dbg_declare(ptr %1, !48, !DIExpression(), !52)
  %2 = call i32 @sem_init(ptr noundef @go, i32 noundef 0, i32 noundef 0) #3, !dbg !53
  %3 = call i32 @sem_init(ptr noundef @done, i32 noundef 0, i32 noundef 0) #3, !dbg !54
  %4 = call i32 @pthread_create(ptr noundef %1, ptr noundef null, ptr noundef @worker, ptr noundef null) #3, !dbg !55
  store ptr @a, ptr @shared, align 8, !dbg !56
  %5 = call i32 @sem_post(ptr noundef @go) #3, !dbg !57
  %6 = call i32 @sem_wait(ptr noundef @done), !dbg !58
  %7 = load ptr, ptr @shared, align 8, !dbg !59
  call void @MAYALIAS(ptr noundef %7, ptr noundef @b) #4, !dbg !60
  ret i32 0, !dbg !61
}

; Function Attrs: nounwind
declare i32 @sem_init(ptr noundef, i32 noundef, i32 noundef) #2

; Function Attrs: nounwind
declare i32 @pthread_create(ptr noundef, ptr noundef, ptr noundef, ptr noundef) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!26, !27, !28, !29, !30, !31, !32}
!llvm.ident = !{!33}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "go", scope: !2, file: !3, line: 8, type: !15, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/thread.c", directory: ".", checksumkind: CSK_MD5, checksum: "a43148f14f8145b49424726e0c9f374f")
!4 = !{!5, !8, !10, !0, !13}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "shared", scope: !2, file: !3, line: 7, type: !12, isLocal: false, isDefinition: true)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "done", scope: !2, file: !3, line: 8, type: !15, isLocal: false, isDefinition: true)
!15 = !DIDerivedType(tag: DW_TAG_typedef, name: "sem_t", file: !16, line: 39, baseType: !17)
!16 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/semaphore.h", directory: "", checksumkind: CSK_MD5, checksum: "f0ec69aef73516c696d526041269f8fd")
!17 = distinct !DICompositeType(tag: DW_TAG_union_type, file: !16, line: 35, size: 256, elements: !18)
!18 = !{!19, !24}
!19 = !DIDerivedType(tag: DW_TAG_member, name: "__size", scope: !17, file: !16, line: 37, baseType: !20, size: 256)
!20 = !DICompositeType(tag: DW_TAG_array_type, baseType: !21, size: 256, elements: !22)
!21 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!22 = !{!23}
!23 = !DISubrange(count: 32)
!24 = !DIDerivedType(tag: DW_TAG_member, name: "__align", scope: !17, file: !16, line: 38, baseType: !25, size: 64)
!25 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!26 = !{i32 7, !"Dwarf Version", i32 5}
!27 = !{i32 2, !"Debug Info Version", i32 3}
!28 = !{i32 1, !"wchar_size", i32 4}
!29 = !{i32 8, !"PIC Level", i32 2}
!30 = !{i32 7, !"PIE Level", i32 2}
!31 = !{i32 7, !"uwtable", i32 2}
!32 = !{i32 7, !"frame-pointer", i32 2}
!33 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!34 = distinct !DISubprogram(name: "worker", scope: !3, file: !3, line: 10, type: !35, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !38)
!35 = !DISubroutineType(types: !36)
!36 = !{!37, !37}
!37 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!38 = !{}
!39 = !DILocalVariable(name: "unused", arg: 1, scope: !34, file: !3, line: 10, type: !37)
!40 = !DILocation(line: 10, column: 20, scope: !34)
!41 = !DILocation(line: 10, column: 30, scope: !34)
!42 = !DILocation(line: 10, column: 52, scope: !34)
!43 = !DILocation(line: 10, column: 58, scope: !34)
!44 = !DILocation(line: 10, column: 75, scope: !34)
!45 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 12, type: !46, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !38)
!46 = !DISubroutineType(types: !47)
!47 = !{!7}
!48 = !DILocalVariable(name: "thread", scope: !45, file: !3, line: 13, type: !49)
!49 = !DIDerivedType(tag: DW_TAG_typedef, name: "pthread_t", file: !50, line: 27, baseType: !51)
!50 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/pthreadtypes.h", directory: "", checksumkind: CSK_MD5, checksum: "735e3bf264ff9d8f5d95898b1692fbdb")
!51 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!52 = !DILocation(line: 13, column: 13, scope: !45)
!53 = !DILocation(line: 14, column: 3, scope: !45)
!54 = !DILocation(line: 14, column: 24, scope: !45)
!55 = !DILocation(line: 15, column: 3, scope: !45)
!56 = !DILocation(line: 16, column: 10, scope: !45)
!57 = !DILocation(line: 17, column: 3, scope: !45)
!58 = !DILocation(line: 17, column: 18, scope: !45)
!59 = !DILocation(line: 18, column: 12, scope: !45)
!60 = !DILocation(line: 18, column: 3, scope: !45)
!61 = !DILocation(line: 19, column: 1, scope: !45)
