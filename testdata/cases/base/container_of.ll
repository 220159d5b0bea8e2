; ModuleID = 'testdata/cases/base/container_of.c'
source_filename = "testdata/cases/base/container_of.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.link = type { ptr }
%struct.job = type { ptr, %struct.link, ptr }

@queue = dso_local global ptr null, align 8, !dbg !0
@in = dso_local global i32 0, align 4, !dbg !20
@out = dso_local global i32 0, align 4, !dbg !22

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @push(ptr noundef %0) #0 !dbg !32 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !36, !DIExpression(), !37)
  %3 = load ptr, ptr @queue, align 8, !dbg !38
  %4 = load ptr, ptr %2, align 8, !dbg !39
  %5 = getelementptr inbounds %struct.link, ptr %4, i32 0, i32 0, !dbg !40
  store ptr %3, ptr %5, align 8, !dbg !41
  %6 = load ptr, ptr %2, align 8, !dbg !42
  store ptr %6, ptr @queue, align 8, !dbg !43
  ret void, !dbg !44
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !45 {
  %1 = alloca ptr, align 8
    #dbg_declare(ptr %1, !48, !DIExpression(), !49)
  %2 = call noalias ptr @malloc(i64 noundef 24) #3, !dbg !50
  store ptr %2, ptr %1, align 8, !dbg !49
  %3 = load ptr, ptr %1, align 8, !dbg !51
  %4 = getelementptr inbounds %struct.job, ptr %3, i32 0, i32 0, !dbg !52
  store ptr @in, ptr %4, align 8, !dbg !53
  %5 = load ptr, ptr %1, align 8, !dbg !54
  %6 = getelementptr inbounds %struct.job, ptr %5, i32 0, i32 2, !dbg !55
  store ptr @out, ptr %6, align 8, !dbg !56
  %7 = load ptr, ptr %1, align 8, !dbg !57
  %8 = getelementptr inbounds %struct.job, ptr %7, i32 0, i32 1, !dbg !58
  call void @push(ptr noundef %8), !dbg !59
  %9 = load ptr, ptr @queue, align 8, !dbg !60
  %10 = getelementptr inbounds i8, ptr %9, i64 -8, !dbg !60
  %11 = load ptr, ptr %1, align 8, !dbg !61
  call void @MAYALIAS(ptr noundef %10, ptr noundef %11) #4, !dbg !62
  %12 = load ptr, ptr @queue, align 8, !dbg !63
  %13 = getelementptr inbounds i8, ptr %12, i64 -8, !dbg !63
  %14 = getelementptr inbounds %struct.job, ptr %13, i32 0, i32 2, !dbg !64
  %15 = load ptr, ptr %14, align 8, !dbg !64
  call void @MAYALIAS(ptr noundef %15, ptr noundef @out) #4, !dbg !65
  %16 = load ptr, ptr @queue, align 8, !dbg !66
  %17 = getelementptr inbounds i8, ptr %16, i64 -8, !dbg !66
  %18 = getelementptr inbounds %struct.job, ptr %17, i32 0, i32 2, !dbg !67
  %19 = load ptr, ptr %18, align 8, !dbg !67
  call void @NOALIAS(ptr noundef %19, ptr noundef @in) #4, !dbg !68
  ret i32 0, !dbg !69
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!24, !25, !26, !27, !28, !29, !30}
!llvm.ident = !{!31}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "queue", scope: !2, file: !3, line: 8, type: !15, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !19, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/container_of.c", directory: ".", checksumkind: CSK_MD5, checksum: "9a1a4ff84e4d7a1ed1dba5e12051c589")
!4 = !{!5, !17}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "job", file: !3, line: 5, size: 192, elements: !7)
!7 = !{!8, !11, !16}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "input", scope: !6, file: !3, line: 5, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!11 = !DIDerivedType(tag: DW_TAG_member, name: "link", scope: !6, file: !3, line: 5, baseType: !12, size: 64, offset: 64)
!12 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "link", file: !3, line: 4, size: 64, elements: !13)
!13 = !{!14}
!14 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !12, file: !3, line: 4, baseType: !15, size: 64)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!16 = !DIDerivedType(tag: DW_TAG_member, name: "output", scope: !6, file: !3, line: 5, baseType: !9, size: 64, offset: 128)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!19 = !{!20, !22, !0}
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "in", scope: !2, file: !3, line: 7, type: !10, isLocal: false, isDefinition: true)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "out", scope: !2, file: !3, line: 7, type: !10, isLocal: false, isDefinition: true)
!24 = !{i32 7, !"Dwarf Version", i32 5}
!25 = !{i32 2, !"Debug Info Version", i32 3}
!26 = !{i32 1, !"wchar_size", i32 4}
!27 = !{i32 8, !"PIC Level", i32 2}
!28 = !{i32 7, !"PIE Level", i32 2}
!29 = !{i32 7, !"uwtable", i32 2}
!30 = !{i32 7, !"frame-pointer", i32 2}
!31 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!32 = distinct !DISubprogram(name: "push", scope: !3, file: !3, line: 10, type: !33, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !35)
!33 = !DISubroutineType(types: !34)
!34 = !{null, !15}
!35 = !{}
!36 = !DILocalVariable(name: "l", arg: 1, scope: !32, file: !3, line: 10, type: !15)
!37 = !DILocation(line: 10, column: 29, scope: !32)
!38 = !DILocation(line: 10, column: 44, scope: !32)
!39 = !DILocation(line: 10, column: 34, scope: !32)
!40 = !DILocation(line: 10, column: 37, scope: !32)
!41 = !DILocation(line: 10, column: 42, scope: !32)
!42 = !DILocation(line: 10, column: 59, scope: !32)
!43 = !DILocation(line: 10, column: 57, scope: !32)
!44 = !DILocation(line: 10, column: 62, scope: !32)
!45 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 12, type: !46, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !35)
!46 = !DISubroutineType(types: !47)
!47 = !{!10}
!48 = !DILocalVariable(name: "j", scope: !45, file: !3, line: 13, type: !5)
!49 = !DILocation(line: 13, column: 15, scope: !45)
!50 = !DILocation(line: 13, column: 19, scope: !45)
!51 = !DILocation(line: 14, column: 3, scope: !45)
!52 = !DILocation(line: 14, column: 6, scope: !45)
!53 = !DILocation(line: 14, column: 12, scope: !45)
!54 = !DILocation(line: 14, column: 19, scope: !45)
!55 = !DILocation(line: 14, column: 22, scope: !45)
!56 = !DILocation(line: 14, column: 29, scope: !45)
!57 = !DILocation(line: 15, column: 9, scope: !45)
!58 = !DILocation(line: 15, column: 12, scope: !45)
!59 = !DILocation(line: 15, column: 3, scope: !45)
!60 = !DILocation(line: 16, column: 12, scope: !45)
!61 = !DILocation(line: 16, column: 24, scope: !45)
!62 = !DILocation(line: 16, column: 3, scope: !45)
!63 = !DILocation(line: 17, column: 12, scope: !45)
!64 = !DILocation(line: 17, column: 24, scope: !45)
!65 = !DILocation(line: 17, column: 3, scope: !45)
!66 = !DILocation(line: 18, column: 11, scope: !45)
!67 = !DILocation(line: 18, column: 23, scope: !45)
!68 = !DILocation(line: 18, column: 3, scope: !45)
!69 = !DILocation(line: 19, column: 1, scope: !45)
