; ModuleID = 'testdata/cases/callers/callback_user_data.c'
source_filename = "testdata/cases/callers/callback_user_data.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.watcher = type { ptr, ptr, ptr }

@watchers = dso_local global ptr null, align 8, !dbg !0
@timer = dso_local global i32 0, align 4, !dbg !5
@socket_state = dso_local global i32 0, align 4, !dbg !8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @watch(ptr noundef %0, ptr noundef %1) #0 !dbg !28 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca %struct.watcher, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !32, !DIExpression(), !33)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !34, !DIExpression(), !35)
    #dbg_declare(ptr %5, !36, !DIExpression(), !37)
  %7 = call noalias ptr @malloc(i64 noundef 24) #4, !dbg !38
  store ptr %7, ptr %5, align 8, !dbg !37
  %8 = load ptr, ptr %5, align 8, !dbg !39
  %9 = getelementptr inbounds %struct.watcher, ptr %6, i32 0, i32 0, !dbg !40
  %10 = load ptr, ptr @watchers, align 8, !dbg !41
  store ptr %10, ptr %9, align 8, !dbg !40
  %11 = getelementptr inbounds %struct.watcher, ptr %6, i32 0, i32 1, !dbg !40
  %12 = load ptr, ptr %3, align 8, !dbg !42
  store ptr %12, ptr %11, align 8, !dbg !40
  %13 = getelementptr inbounds %struct.watcher, ptr %6, i32 0, i32 2, !dbg !40
  %14 = load ptr, ptr %4, align 8, !dbg !43
  store ptr %14, ptr %13, align 8, !dbg !40
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %8, ptr align 8 %6, i64 24, i1 false), !dbg !44
  %15 = load ptr, ptr %5, align 8, !dbg !45
  store ptr %15, ptr @watchers, align 8, !dbg !46
  ret void, !dbg !47
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @on_timer(ptr noundef %0) #0 !dbg !48 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !49, !DIExpression(), !50)
  %3 = load ptr, ptr %2, align 8, !dbg !51
  call void @MAYALIAS(ptr noundef %3, ptr noundef @timer) #5, !dbg !52
  %4 = load ptr, ptr %2, align 8, !dbg !53
  call void @NOALIAS(ptr noundef %4, ptr noundef @socket_state) #5, !dbg !54
  ret void, !dbg !55
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

declare void @NOALIAS(ptr noundef, ptr noundef) #3

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @on_socket(ptr noundef %0) #0 !dbg !56 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !57, !DIExpression(), !58)
  %3 = load ptr, ptr %2, align 8, !dbg !59
  call void @MAYALIAS(ptr noundef %3, ptr noundef @socket_state) #5, !dbg !60
  ret void, !dbg !61
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !62 {
  %1 = alloca i32, align 4
  %2 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
  call void @watch(ptr noundef @on_timer, ptr noundef @timer), !dbg !65
  call void @watch(ptr noundef @on_socket, ptr noundef @socket_state), !dbg !66
    #dbg_declare(ptr %2, !67, !DIExpression(), !69)
  %3 = load ptr, ptr @watchers, align 8, !dbg !70
  store ptr %3, ptr %2, align 8, !dbg !69
  br label %4, !dbg !71

4:                                                ; preds = %14, %0
  %5 = load ptr, ptr %2, align 8, !dbg !72
  %6 = icmp ne ptr %5, null, !dbg !74
  br i1 %6, label %7, label %18, !dbg !74

7:                                                ; preds = %4
  %8 = load ptr, ptr %2, align 8, !dbg !75
  %9 = getelementptr inbounds %struct.watcher, ptr %8, i32 0, i32 1, !dbg !76
  %10 = load ptr, ptr %9, align 8, !dbg !76
  %11 = load ptr, ptr %2, align 8, !dbg !77
  %12 = getelementptr inbounds %struct.watcher, ptr %11, i32 0, i32 2, !dbg !78
  %13 = load ptr, ptr %12, align 8, !dbg !78
  call void %10(ptr noundef %13), !dbg !75
  br label %14, !dbg !75

14:                                               ; preds = %7
  %15 = load ptr, ptr %2, align 8, !dbg !79
  %16 = getelementptr inbounds %struct.watcher, ptr %15, i32 0, i32 0, !dbg !80
  %17 = load ptr, ptr %16, align 8, !dbg !80
  store ptr %17, ptr %2, align 8, !dbg !81
  br label %4, !dbg !82, !llvm.loop !83

18:                                               ; preds = %4
  %19 = load i32, ptr %1, align 4, !dbg !86
  ret i32 %19, !dbg !86
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind allocsize(0) }
attributes #5 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!20, !21, !22, !23, !24, !25, !26}
!llvm.ident = !{!27}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "watchers", scope: !2, file: !3, line: 3, type: !10, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/callers/callback_user_data.c", directory: ".", checksumkind: CSK_MD5, checksum: "352f3fd98167b8d9a8cabc9210bb7934")
!4 = !{!0, !5, !8}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "timer", scope: !2, file: !3, line: 8, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "socket_state", scope: !2, file: !3, line: 8, type: !7, isLocal: false, isDefinition: true)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "watcher", file: !3, line: 3, size: 192, elements: !12)
!12 = !{!13, !14, !19}
!13 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !11, file: !3, line: 3, baseType: !10, size: 64)
!14 = !DIDerivedType(tag: DW_TAG_member, name: "fn", scope: !11, file: !3, line: 3, baseType: !15, size: 64, offset: 64)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = !DISubroutineType(types: !17)
!17 = !{null, !18}
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!19 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !11, file: !3, line: 3, baseType: !18, size: 64, offset: 128)
!20 = !{i32 7, !"Dwarf Version", i32 5}
!21 = !{i32 2, !"Debug Info Version", i32 3}
!22 = !{i32 1, !"wchar_size", i32 4}
!23 = !{i32 8, !"PIC Level", i32 2}
!24 = !{i32 7, !"PIE Level", i32 2}
!25 = !{i32 7, !"uwtable", i32 2}
!26 = !{i32 7, !"frame-pointer", i32 2}
!27 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!28 = distinct !DISubprogram(name: "watch", scope: !3, file: !3, line: 4, type: !29, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !31)
!29 = !DISubroutineType(types: !30)
!30 = !{null, !15, !18}
!31 = !{}
!32 = !DILocalVariable(name: "fn", arg: 1, scope: !28, file: !3, line: 4, type: !15)
!33 = !DILocation(line: 4, column: 24, scope: !28)
!34 = !DILocalVariable(name: "data", arg: 2, scope: !28, file: !3, line: 4, type: !18)
!35 = !DILocation(line: 4, column: 43, scope: !28)
!36 = !DILocalVariable(name: "w", scope: !28, file: !3, line: 5, type: !10)
!37 = !DILocation(line: 5, column: 19, scope: !28)
!38 = !DILocation(line: 5, column: 23, scope: !28)
!39 = !DILocation(line: 6, column: 4, scope: !28)
!40 = !DILocation(line: 6, column: 24, scope: !28)
!41 = !DILocation(line: 6, column: 25, scope: !28)
!42 = !DILocation(line: 6, column: 35, scope: !28)
!43 = !DILocation(line: 6, column: 39, scope: !28)
!44 = !DILocation(line: 6, column: 8, scope: !28)
!45 = !DILocation(line: 6, column: 57, scope: !28)
!46 = !DILocation(line: 6, column: 55, scope: !28)
!47 = !DILocation(line: 7, column: 1, scope: !28)
!48 = distinct !DISubprogram(name: "on_timer", scope: !3, file: !3, line: 9, type: !16, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !31)
!49 = !DILocalVariable(name: "p", arg: 1, scope: !48, file: !3, line: 9, type: !18)
!50 = !DILocation(line: 9, column: 21, scope: !48)
!51 = !DILocation(line: 9, column: 35, scope: !48)
!52 = !DILocation(line: 9, column: 26, scope: !48)
!53 = !DILocation(line: 9, column: 55, scope: !48)
!54 = !DILocation(line: 9, column: 47, scope: !48)
!55 = !DILocation(line: 9, column: 74, scope: !48)
!56 = distinct !DISubprogram(name: "on_socket", scope: !3, file: !3, line: 10, type: !16, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !31)
!57 = !DILocalVariable(name: "p", arg: 1, scope: !56, file: !3, line: 10, type: !18)
!58 = !DILocation(line: 10, column: 22, scope: !56)
!59 = !DILocation(line: 10, column: 36, scope: !56)
!60 = !DILocation(line: 10, column: 27, scope: !56)
!61 = !DILocation(line: 10, column: 55, scope: !56)
!62 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !63, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !31)
!63 = !DISubroutineType(types: !64)
!64 = !{!7}
!65 = !DILocation(line: 12, column: 3, scope: !62)
!66 = !DILocation(line: 12, column: 28, scope: !62)
!67 = !DILocalVariable(name: "w", scope: !68, file: !3, line: 13, type: !10)
!68 = distinct !DILexicalBlock(scope: !62, file: !3, line: 13, column: 3)
!69 = !DILocation(line: 13, column: 24, scope: !68)
!70 = !DILocation(line: 13, column: 28, scope: !68)
!71 = !DILocation(line: 13, column: 8, scope: !68)
!72 = !DILocation(line: 13, column: 38, scope: !73)
!73 = distinct !DILexicalBlock(scope: !68, file: !3, line: 13, column: 3)
!74 = !DILocation(line: 13, column: 3, scope: !68)
!75 = !DILocation(line: 13, column: 54, scope: !73)
!76 = !DILocation(line: 13, column: 57, scope: !73)
!77 = !DILocation(line: 13, column: 60, scope: !73)
!78 = !DILocation(line: 13, column: 63, scope: !73)
!79 = !DILocation(line: 13, column: 45, scope: !73)
!80 = !DILocation(line: 13, column: 48, scope: !73)
!81 = !DILocation(line: 13, column: 43, scope: !73)
!82 = !DILocation(line: 13, column: 3, scope: !73)
!83 = distinct !{!83, !74, !84, !85}
!84 = !DILocation(line: 13, column: 67, scope: !68)
!85 = !{!"llvm.loop.mustprogress"}
!86 = !DILocation(line: 14, column: 1, scope: !62)
